/** Starts Spark for the command's option --spark. */
@NullMarked
package io.github.bfojava.spark.connect;

import org.jspecify.annotations.NullMarked;
