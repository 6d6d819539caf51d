/** What the evaluations of a run tell, and a page that shows it. */
@NullMarked
package io.github.bfojava.report;

import org.jspecify.annotations.NullMarked;
