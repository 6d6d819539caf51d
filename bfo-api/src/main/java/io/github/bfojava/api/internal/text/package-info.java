/** Text helpers shared by this project's modules. Not API. */
@NullMarked
package io.github.bfojava.api.internal.text;

import org.jspecify.annotations.NullMarked;
