/** How a study is run: the keys of [run], and their options. */
@NullMarked
package io.github.bfojava.cli.settings;

import org.jspecify.annotations.NullMarked;
