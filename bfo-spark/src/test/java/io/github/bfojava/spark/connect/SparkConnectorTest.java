package io.github.bfojava.spark.connect;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkConnectorTest {
    @ParameterizedTest
    @CsvSource({"5, , , 5", "2, 8, , 8", "9, 4, , 12", "3, , 2, 6", "3, 5, 2, 10"})
    void asksForEnoughWholeExecutors(int workers, String executorCores, String taskCpus, String cores) {
        SparkConf conf = new SparkConf(false);
        if (executorCores != null) {
            conf.set("spark.executor.cores", executorCores);
        }
        if (taskCpus != null) {
            conf.set("spark.task.cpus", taskCpus);
        }
        SparkConnector.limitCores(conf, workers);
        assertThat(conf.get("spark.cores.max")).isEqualTo(cores);
    }
}
