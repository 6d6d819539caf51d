/** An external program as a black box. */
@NullMarked
package io.github.bfojava.cli.program;

import org.jspecify.annotations.NullMarked;
