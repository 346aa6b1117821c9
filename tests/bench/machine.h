/* The machine that the benchmark runs on. */
#ifndef TESTS_BENCH_MACHINE_H
#define TESTS_BENCH_MACHINE_H

/* One line: the processor, its cores and vectors, and how busy it already is. */
void print_machine(void);

/* Holds each of this process's other threads to one core, going round the cores in the order in
 * which the threads began. The calling thread stays free; if it shares their work, they
 * keep off its core. */
void pin_threads(bool caller_works);

#endif
