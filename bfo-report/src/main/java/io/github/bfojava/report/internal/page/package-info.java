/** Self-contained HTML pages. */
@NullMarked
package io.github.bfojava.report.internal.page;

import org.jspecify.annotations.NullMarked;
