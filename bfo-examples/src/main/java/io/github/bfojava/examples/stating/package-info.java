/** What it gains to state a problem's equalities, rules and conditions. */
@NullMarked
package io.github.bfojava.examples.stating;

import org.jspecify.annotations.NullMarked;
