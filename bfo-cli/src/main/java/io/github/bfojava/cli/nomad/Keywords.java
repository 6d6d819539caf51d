package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.internal.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What becomes of each of NOMAD's keywords. */
final class Keywords {
    /** Those that may stand on several lines. */
    static final List<String> REPEATABLE = words("X0 LOWER_BOUND UPPER_BOUND FIXED_VARIABLE GRANULARITY");

    static final List<String> READ = words(String.join(" ", REPEATABLE) + """
             DIMENSION BB_EXE BB_INPUT_TYPE BB_OUTPUT_TYPE BB_MAX_BLOCK_SIZE BB_REDIRECTION TMP_DIR MAX_BB_EVAL MAX_EVAL
            MAX_BLOCK_EVAL LH_EVAL MAX_TIME SEED F_TARGET STOP_IF_FEASIBLE NB_THREADS_PARALLEL_EVAL NB_THREADS_OPENMP
            HISTORY_FILE SOLUTION_FILE SOLUTION_FILE_FINAL STATS_FILE DISPLAY_ALL_EVAL ADD_SEED_TO_FILE_NAMES
            SURROGATE_EXE EVAL_SURROGATE_OPTIMIZATION MAX_SURROGATE_EVAL_OPTIMIZATION REJECT_UNKNOWN_PARAMETERS""");

    /** Those that change the problem unless they are off or 0, with what they ask for. */
    static final Map<String, String> REFUSED = Map.of(
            "DMULTIMADS_OPTIMIZATION", "several objectives",
            "DISCO_MADS_OPTIMIZATION", "keeping away from discontinuities",
            "USE_IBEX", "constraints given to IBEX",
            "H_MIN", "a tolerance on the constraints",
            "PERIODIC_VARIABLE", "periodic variables");

    private static final List<String> IGNORED = words("""
            ANISOTROPIC_MESH ANISOTROPY_FACTOR CACHE_FILE CACHE_SIZE_MAX CS_OPTIMIZATION DIRECTION_TYPE
            DIRECTION_TYPE_SECONDARY_POLL EVAL_OPPORTUNISTIC EVAL_QUEUE_CLEAR EVAL_QUEUE_SORT EVAL_STATS_FILE
            EVAL_SURROGATE_COST EVAL_USE_CACHE FRAME_CENTER_USE_CACHE H_MAX_0 H_NORM INITIAL_FRAME_SIZE
            INITIAL_MESH_SIZE LH_SEARCH MAX_ITERATIONS MAX_ITERATION_PER_MEGAITERATION MEGA_SEARCH_POLL
            MIN_FRAME_SIZE MIN_MESH_SIZE ORTHO_MESH_REFINE_FREQ RHO RNG_ALT_SEEDING SEARCH_METHOD_MESH_PROJECTION
            SET_FILE SET_FILE_NAME SIMPLE_LINE_SEARCH STOP_IF_PHASE_ONE_SOLUTION SURROGATE_MAX_BLOCK_SIZE
            SYSTEM_FILE_NAME TRIAL_POINT_MAX_ADD_UP USER_CALLS_ENABLED USER_SEARCH USE_CACHE_FILE_FOR_RERUN
            VARIABLE_GROUP""");

    /** Each starts a family of settings for one of NOMAD's methods, or for its display. */
    private static final List<String> IGNORED_PREFIXES = words("""
            COOP_MADS_ DISCO_MADS_ DISPLAY_ DMULTIMADS_ HOT_RESTART_ NM_ PSD_MADS_ QP_ QUAD_MODEL_ RANDOM_ALGO_ SGTELIB_
            SPECULATIVE_SEARCH SSD_MADS_ VNS_MADS_ VNSMART_MADS_""");

    private Keywords() {}

    /** Whether a keyword only steers NOMAD's algorithm or display. */
    static boolean onlySteers(String keyword) {
        return IGNORED.contains(keyword) || IGNORED_PREFIXES.stream().anyMatch(keyword::startsWith);
    }

    static String nearest(String keyword) {
        return Spelling.nearest(
                        keyword, Stream.concat(READ.stream(), IGNORED.stream()).toList())
                .orElseThrow();
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }
}
