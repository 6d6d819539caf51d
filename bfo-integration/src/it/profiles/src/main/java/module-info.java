module org.example {
    requires io.github.bfojava.profiles;
    requires java.desktop;
}
