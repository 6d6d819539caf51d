/** Tables of keys, each with the place where the user gave it. */
@NullMarked
package io.github.bfojava.cli.keys;

import org.jspecify.annotations.NullMarked;
