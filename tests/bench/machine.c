#include "bench/machine.h"

#include <dirent.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench/turntable.h"

void print_machine(void) {
  static const char *const levels[] = {"baseline vectors", "AVX2", "AVX-512"};
  char name[128] = "unknown processor", line[256];
  FILE *info = fopen("/proc/cpuinfo", "r");
  while (info && fgets(line, sizeof line, info))
    if (sscanf(line, "model name : %127[^\n]", name) == 1) break;
  if (info) fclose(info);
  double load = 0;
  getloadavg(&load, 1);
  printf("%s, %u cores, %s; compiler %s; load average at the start %.2f.\n", name,
         available_threads(), levels[available_cpu_level()], __VERSION__, load);
}

void pin_threads(bool caller_works) {
  cpu_set_t allowed;
  DIR *threads = opendir("/proc/self/task");
  if (!threads || sched_getaffinity(0, sizeof allowed, &allowed) != 0)
    give_up("cannot pin threads");
  int core = sched_getcpu();
  if (caller_works && core >= 0 && CPU_COUNT(&allowed) > 1) CPU_CLR(core, &allowed);
  for (const struct dirent *entry; (entry = readdir(threads));) {
    pid_t thread = (pid_t)strtol(entry->d_name, nullptr, 10);
    if (thread == 0 || thread == gettid()) continue;
    do core = (core + 1) % CPU_SETSIZE;
    while (!CPU_ISSET(core, &allowed));
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(core, &one);
    sched_setaffinity(thread, sizeof one, &one);
  }
  closedir(threads);
}
