#include "hsr/oracle.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef double point __attribute__((vector_size(4 * sizeof(double))));

#define POINT(v) ((point){(v).x, (v).y, (v).z, (v).w})

oracle oracle_open(const ph_geometry *geometry) {
  RTCDevice device = rtcNewDevice("threads=1");
  if (!device) abort();
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  memcpy(rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                 sizeof(ph_vec3), geometry->position_count),
         geometry->positions, geometry->position_count * sizeof(ph_vec3));
  memcpy(rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                                 sizeof(ph_triangle), geometry->triangle_count),
         geometry->triangles, geometry->triangle_count * sizeof(ph_triangle));
  rtcCommitGeometry(mesh);
  rtcAttachGeometry(scene, mesh);
  rtcReleaseGeometry(mesh);
  rtcCommitScene(scene);
  return (oracle){device, scene};
}

void oracle_close(oracle *embree) {
  rtcReleaseScene(embree->scene);
  rtcReleaseDevice(embree->device);
}

static double length(const point *v) {
  return sqrt((*v)[0] * (*v)[0] + (*v)[1] * (*v)[1] + (*v)[2] * (*v)[2]);
}

static double distance_along_view(const test_camera *camera, const point *p) {
  const ph_mat4 *m = &camera->view_from_world;
  return -((m->x.z * (*p)[0] + m->y.z * (*p)[1] + m->z.z * (*p)[2]) / (*p)[3] + m->w.z);
}

/* A pixel sees the points far + depth * eye whose w is positive. Infinity means no hit. */
static double cast(const oracle *embree, const test_camera *camera, const point *far) {
  point eye = POINT(camera->view.world_from_clip.z), near = *far + eye;
  if (near[3] <= 0) return INFINITY;
  near /= near[3];
  point direction = near * eye[3] - eye;
  direction /= length(&direction);
  double reach = INFINITY;
  if ((*far)[3] > 0) {
    point span = *far / (*far)[3] - near;
    reach = fmin(length(&span), 1e30);
  }

  struct RTCRayHit query = {.ray = {.org_x = (float)near[0],
                                    .org_y = (float)near[1],
                                    .org_z = (float)near[2],
                                    .dir_x = (float)direction[0],
                                    .dir_y = (float)direction[1],
                                    .dir_z = (float)direction[2],
                                    .tfar = (float)reach,
                                    .mask = UINT32_MAX},
                            .hit.geomID = RTC_INVALID_GEOMETRY_ID};
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcIntersect1(embree->scene, &context, &query);
  if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID) return INFINITY;
  point hit = near + direction * (double)query.ray.tfar;
  return distance_along_view(camera, &hit);
}

agreement oracle_compare(const oracle *embree, const test_camera *camera, const picture *drawn) {
  const ph_view *view = &camera->view;
  const ph_mat4 *m = &view->world_from_clip;
  agreement found = {0};
  for (size_t at = 0; at < drawn->count; at++) {
    size_t i = at % view->width, j = at / view->width;
    double x = (double)(2 * i + 1) / view->width - 1, y = (double)(2 * j + 1) / view->height - 1;
    point far = POINT(m->x) * x + POINT(m->y) * y + POINT(m->w);
    point seen = far + POINT(m->z) * (double)drawn->depths[at];
    double expected = cast(embree, camera, &far);
    bool hit = drawn->ids[at] != PH_NO_HIT;
    found.covered += hit || isfinite(expected);
    found.agreeing += hit && isfinite(expected) &&
                      fabs(distance_along_view(camera, &seen) - expected) <= 1e-3 * fabs(expected);
  }
  return found;
}
