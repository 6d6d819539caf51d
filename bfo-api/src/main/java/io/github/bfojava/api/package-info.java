/**
 * What a user states (a problem) and what comes back (evaluations and a result). Everything but the builders is
 * immutable. Types are serializable to send them to the same release on another machine, and not for storage.
 */
@NullMarked
package io.github.bfojava.api;

import org.jspecify.annotations.NullMarked;
