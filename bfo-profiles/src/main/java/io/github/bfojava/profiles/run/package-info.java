/** Earlier names of classes that are now in {@code bfo-files} and {@code bfo-report}. */
@NullMarked
package io.github.bfojava.profiles.run;

import org.jspecify.annotations.NullMarked;
