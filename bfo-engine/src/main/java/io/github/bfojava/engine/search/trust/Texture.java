package io.github.bfojava.engine.search.trust;

/** What an objective has been found to look like from close by. */
public enum Texture {
    /** Not looked at. */
    UNKNOWN,
    /** Looked at, with no clear finding. */
    UNCLEAR,
    SMOOTH,
    /** Smooth pieces that meet at an angle. */
    KINKED,
    /** Noise or plateaus: differences mean nothing. */
    ROUGH
}
