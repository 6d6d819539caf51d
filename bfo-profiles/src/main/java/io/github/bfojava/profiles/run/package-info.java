/** What happened in one run: a page to read, and the history as CSV. */
@NullMarked
package io.github.bfojava.profiles.run;

import org.jspecify.annotations.NullMarked;
