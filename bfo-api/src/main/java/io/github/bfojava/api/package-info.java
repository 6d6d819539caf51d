/** What a user states (a problem) and what comes back (evaluations and a result). Everything is immutable. */
@NullMarked
package io.github.bfojava.api;

import org.jspecify.annotations.NullMarked;
