/** A folder for each evaluation, with filled templates in it. */
@NullMarked
package io.github.bfojava.cli.folder;

import org.jspecify.annotations.NullMarked;
