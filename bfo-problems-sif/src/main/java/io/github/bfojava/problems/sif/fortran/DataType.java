package io.github.bfojava.problems.sif.fortran;

/** The types of Fortran that SIF uses. Every real has double precision. */
public enum DataType {
    INTEGER,
    REAL,
    LOGICAL
}
