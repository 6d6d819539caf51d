/** Ask and tell for a client in any language, as lines of JSON on the standard streams. */
@NullMarked
package io.github.bfojava.cli.serve;

import org.jspecify.annotations.NullMarked;
