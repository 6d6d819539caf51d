/** Self-contained HTML pages. */
@NullMarked
package io.github.bfojava.profiles.internal.page;

import org.jspecify.annotations.NullMarked;
