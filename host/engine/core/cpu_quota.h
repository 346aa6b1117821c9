/* A container's limit on CPU time. More threads than it pays for only get the process throttled. */
#ifndef ENGINE_CORE_CPU_QUOTA_H
#define ENGINE_CORE_CPU_QUOTA_H

/* The least quota of this process's cgroup and those above it, in CPUs, under cgroup v1 or v2.
 * INFINITY if there is none. `root` goes before each path that is read: "" for the real ones. */
double cpu_quota(const char *root);

#endif
