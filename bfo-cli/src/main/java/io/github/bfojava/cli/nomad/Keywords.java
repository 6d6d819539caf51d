package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.internal.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What becomes of each of NOMAD's keywords. */
final class Keywords {
    /** Those that may stand on several lines. */
    static final List<String> REPEATABLE =
            words("X0 LOWER_BOUND UPPER_BOUND FIXED_VARIABLE GRANULARITY MIN_MESH_SIZE MIN_FRAME_SIZE");

    static final List<String> READ = words(String.join(" ", REPEATABLE) + """
             DIMENSION BB_EXE BB_INPUT_TYPE BB_OUTPUT_TYPE BB_MAX_BLOCK_SIZE BB_REDIRECTION TMP_DIR MAX_BB_EVAL MAX_EVAL
            MAX_BLOCK_EVAL LH_EVAL MAX_TIME SEED F_TARGET STOP_IF_FEASIBLE NB_THREADS_PARALLEL_EVAL NB_THREADS_OPENMP
            HISTORY_FILE SOLUTION_FILE SOLUTION_FILE_FINAL STATS_FILE DISPLAY_ALL_EVAL ADD_SEED_TO_FILE_NAMES
            SURROGATE_EXE EVAL_SURROGATE_OPTIMIZATION MAX_SURROGATE_EVAL_OPTIMIZATION REJECT_UNKNOWN_PARAMETERS
            MAX_ITERATIONS STOP_IF_PHASE_ONE_SOLUTION""");

    /** Those that change the problem unless they are off or 0, with what they ask for. */
    static final Map<String, String> REFUSED = Map.of(
            "DISCO_MADS_OPTIMIZATION", "keeping away from discontinuities",
            "USE_IBEX", "constraints given to IBEX",
            "H_MIN", "a tolerance on the constraints",
            "PERIODIC_VARIABLE", "periodic variables");

    private static final List<String> IGNORED = words("""
            ANISOTROPIC_MESH ANISOTROPY_FACTOR CACHE_FILE CACHE_SIZE_MAX CS_OPTIMIZATION DIRECTION_TYPE
            DIRECTION_TYPE_SECONDARY_POLL EVAL_OPPORTUNISTIC EVAL_QUEUE_CLEAR EVAL_QUEUE_SORT EVAL_STATS_FILE
            EVAL_SURROGATE_COST EVAL_USE_CACHE FRAME_CENTER_USE_CACHE H_MAX_0 H_NORM INITIAL_FRAME_SIZE
            INITIAL_MESH_SIZE LH_SEARCH MAX_ITERATION_PER_MEGAITERATION MEGA_SEARCH_POLL
            ORTHO_MESH_REFINE_FREQ RHO RNG_ALT_SEEDING SEARCH_METHOD_MESH_PROJECTION
            SET_FILE SET_FILE_NAME SIMPLE_LINE_SEARCH SURROGATE_MAX_BLOCK_SIZE
            SYSTEM_FILE_NAME TRIAL_POINT_MAX_ADD_UP USER_CALLS_ENABLED USER_SEARCH USE_CACHE_FILE_FOR_RERUN
            VARIABLE_GROUP""");

    /** Each starts a family of settings for one of NOMAD's methods, or for its display. */
    private static final List<String> IGNORED_PREFIXES = words("""
            COOP_MADS_ DISCO_MADS_ DISPLAY_ DMULTIMADS_ HOT_RESTART_ NM_ PSD_MADS_ QP_ QUAD_MODEL_ RANDOM_ALGO_ SGTELIB_
            SPECULATIVE_SEARCH SSD_MADS_ VNS_MADS_ VNSMART_MADS_""");

    /** The starts of NOMAD 3's keywords that only steer. */
    private static final List<String> NOMAD_3_STEERING = words("""
            ASYNCHRONOUS CACHE_SAVE_PERIOD CACHE_SEARCH CLOSED_BRACE DISABLE EXTENDED_POLL_ HAS_SGTE INITIAL_MESH_INDEX
            INITIAL_POLL_SIZE INTENSIFICATION_TYPE INT_POLL_DIR_TYPES MAX_EVAL_INTENSIFICATION MESH_ MODEL_ OPEN_BRACE
            OPPORTUNISTIC_ POINT_DISPLAY_LIMIT POLL_UPDATE_BASIS RANDOM_EVAL_SORT ROBUST_MADS SCALING SEC_POLL_DIR_TYPE
            SGTE_CACHE_FILE SGTE_COST SGTE_EVAL_SORT SNAP_TO_BOUNDS TREND_MATRIX VNS_SEARCH""");

    private static final Map<String, String> NOMAD_3_RENAMED = Map.of(
            "SGTE_EXE", "SURROGATE_EXE",
            "OPT_ONLY_SGTE", "EVAL_SURROGATE_OPTIMIZATION",
            "MIN_POLL_SIZE", "MIN_FRAME_SIZE");

    /** The starts of NOMAD 3's keywords that change the problem or the end of a run, and have no successor. */
    private static final List<String> NOMAD_3_DROPPED = words("""
            BB_INPUT_INCLUDE_ L_CURVE_TARGET MAX_CACHE_MEMORY MAX_CONSECUTIVE_FAILED_ITERATIONS MAX_SGTE_EVAL
            MAX_SIM_BB_EVAL MULTI_ NEIGHBORS_EXE""");

    private Keywords() {}

    /** Whether a keyword only steers NOMAD's algorithm or display. */
    static boolean onlySteers(String keyword) {
        return IGNORED.contains(keyword) || IGNORED_PREFIXES.stream().anyMatch(keyword::startsWith);
    }

    static boolean onlySteersNomad3(String keyword) {
        return NOMAD_3_STEERING.stream().anyMatch(keyword::startsWith);
    }

    /** What to say of a keyword that is neither read nor ignored. */
    static String whyUnknown(String keyword) {
        if (NOMAD_3_RENAMED.containsKey(keyword)) {
            return "This is NOMAD 3's keyword. Write NOMAD 4's, " + NOMAD_3_RENAMED.get(keyword) + ".";
        }
        if (NOMAD_3_DROPPED.stream().anyMatch(keyword::startsWith)) {
            return "This is NOMAD 3's keyword, which neither NOMAD 4 nor bfo has.";
        }
        List<String> known = Stream.concat(READ.stream(), IGNORED.stream()).toList();
        return "Unknown keyword. The nearest is "
                + Spelling.nearest(keyword, known).orElseThrow() + ".";
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }
}
