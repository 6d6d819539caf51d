/** The option --spark. */
@NullMarked
package io.github.bfojava.cli.cluster;

import org.jspecify.annotations.NullMarked;
