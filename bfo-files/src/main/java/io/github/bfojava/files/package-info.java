/** The evaluations of a run as CSV: histories and warm starts. */
@NullMarked
package io.github.bfojava.files;

import org.jspecify.annotations.NullMarked;
