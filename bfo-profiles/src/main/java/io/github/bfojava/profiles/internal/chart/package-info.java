/** Plots as SVG. Drawing one needs neither a display nor fonts, so a report can be made on any server. */
@NullMarked
package io.github.bfojava.profiles.internal.chart;

import org.jspecify.annotations.NullMarked;
