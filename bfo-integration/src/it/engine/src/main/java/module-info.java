module org.example {
    requires io.github.bfojava.engine;
}
