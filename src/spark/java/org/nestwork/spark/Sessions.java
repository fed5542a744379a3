package org.nestwork.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** Starts Spark for the command line. A master on this machine listens on the loopback only. */
final class Sessions {
    private Sessions() {}

    /** An empty master is that of spark-submit, or else all local cores. */
    static SparkSession open(String master) {
        SparkConf conf =
                new SparkConf().setIfMissing("spark.app.name", "Nestwork").setIfMissing("spark.master", "local[*]");
        if (!master.isEmpty()) {
            conf.setMaster(master);
        }
        conf.set(
                        "spark.executor.extraJavaOptions",
                        conf.get("spark.executor.extraJavaOptions", "") + " --enable-native-access=ALL-UNNAMED")
                .setExecutorEnv("OPENBLAS_NUM_THREADS", "1");
        if (conf.get("spark.master").startsWith("local")) {
            conf.set("spark.driver.host", "127.0.0.1")
                    .set("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing("spark.master.rest.enabled", "false")
                    .setIfMissing("spark.sql.shuffle.partitions", "8")
                    .setIfMissing("spark.locality.wait", "0")
                    .setIfMissing("spark.executor.extraClassPath", System.getProperty("java.class.path"));
        }
        return SparkSession.builder().config(conf).getOrCreate();
    }
}
