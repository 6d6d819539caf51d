/** A run and its explanation as a reader sees them: as text, and as a page. */
@NullMarked
package io.github.bfojava.report.internal.view;

import org.jspecify.annotations.NullMarked;
