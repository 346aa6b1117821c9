/* Embree's answer, to compare a backend's with. */
#ifndef TESTS_HSR_ORACLE_H
#define TESTS_HSR_ORACLE_H

#include <embree3/rtcore.h>

#include "check/cameras.h"
#include "check/trial.h"

typedef struct {
  RTCDevice device;
  RTCScene scene;
} oracle;

typedef struct {
  size_t covered;  /* Pixels that either side covers. */
  size_t agreeing; /* Those that both cover, at distances along the view within 0.1%. */
} agreement;

oracle oracle_open(const ph_geometry *geometry);
void oracle_close(oracle *embree);

agreement oracle_compare(const oracle *embree, const test_camera *camera, const picture *drawn);

#endif
