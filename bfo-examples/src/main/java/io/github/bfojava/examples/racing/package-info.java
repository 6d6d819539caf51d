/** Racing against irace, on three small algorithms. */
@NullMarked
package io.github.bfojava.examples.racing;

import org.jspecify.annotations.NullMarked;
