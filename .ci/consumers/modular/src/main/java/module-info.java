module example {
    requires dev.validr;

    opens example to
            dev.validr;
}
