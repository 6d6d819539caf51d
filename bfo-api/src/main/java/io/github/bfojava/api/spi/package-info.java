/** What plug-ins implement: sets of problems, and places where evaluations run. */
@NullMarked
package io.github.bfojava.api.spi;

import org.jspecify.annotations.NullMarked;
