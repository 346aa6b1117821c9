/* Each test lays out /proc and /sys as one kind of system has them, in the scratch folder. */
#include "engine/core/cpu_quota.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>

#include "support/files.h"
#include "support/process.h"

#define V2 "30 24 0:26 / /cg rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n"

static double quota_with(const char *groups, const char *mounts, const char *files) {
  char script[1024];
  snprintf(script, sizeof script,
           "put() { mkdir -p \"${1%%/*}\"; echo \"$2\" >\"$1\"; }; mkdir -p proc/self\n%s", files);
  process_result run = run_script(script);
  cr_assert_eq(run.status, 0, "%s", run.err);
  process_result_free(&run);
  scratch_text("proc/self/cgroup", groups);
  scratch_text("proc/self/mountinfo", mounts);
  return cpu_quota(scratch_path(".").text);
}

Test(cpu_quota, of_a_container_under_v2) {
  cr_expect_eq(quota_with("0::/\n", V2, "put cg/cpu.max '150000 100000'"), 1.5);
  cr_expect_eq(quota_with("0::/\n", V2, "put cg/cpu.max 'max 100000'"), INFINITY);
}

Test(cpu_quota, is_the_least_on_the_way_to_the_top) {
  cr_expect_eq(quota_with("0::/pods/one/job\n", V2,
                          "put cg/pods/cpu.max '800000 100000'; put cg/pods/one/cpu.max '100 50'\n"
                          "put cg/pods/one/job/cpu.max 'max 100000'; put cg/other/cpu.max '1 1'"),
               2);
}

Test(cpu_quota, of_a_container_under_v1_that_sees_only_its_own_group) {
  const char *groups = "5:cpuset:/\n4:cpu,cpuacct:/docker/a b\n0::/\n";
  const char *mounts =
      "1 0 0:1 / / rw - overlay overlay rw\n"
      "2 1 0:2 / /set ro - cgroup cgroup rw,cpuset\n"
      "3 1 0:3 /docker/a\\040b /cpu ro master:9 - cgroup cgroup rw,cpuacct,cpu\n" V2;
  cr_expect_eq(quota_with(groups, mounts,
                          "put cpu/cpu.cfs_quota_us 300000; put cpu/cpu.cfs_period_us 100000\n"
                          "put set/cpu.cfs_quota_us 1; put set/cpu.cfs_period_us 1"),
               3);
  cr_expect_eq(quota_with(groups, mounts, "put cpu/cpu.cfs_quota_us -1"), INFINITY);
}

Test(cpu_quota, is_none_where_nothing_can_be_read) {
  cr_expect_eq(cpu_quota(scratch_path(".").text), INFINITY);
  cr_expect_eq(quota_with("junk\n", " - cgroup\n1 - cgroup2\n" V2, "put cg/cpu.max '1 1'"),
               INFINITY);
  cr_expect_eq(quota_with("0::/\n", V2, "put cg/cpu.max '1 0'"), INFINITY);
}
