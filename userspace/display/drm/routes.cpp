#include "display/drm/routes.hpp"

#include <fmt/core.h>
#include <xf86drm.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>

namespace triptych {
namespace {

using Connector = DrmPointer<drmModeConnector>;

DrmPointer<drmModeCrtc> get_crtc(int card, std::uint32_t id) {
  return {id != 0 ? drmModeGetCrtc(card, id) : nullptr, drmModeFreeCrtc};
}

DrmPointer<drmModeEncoder> get_encoder(int card, std::uint32_t id) {
  return {id != 0 ? drmModeGetEncoder(card, id) : nullptr, drmModeFreeEncoder};
}

std::optional<std::uint64_t> property_of(int card, std::uint32_t object, std::string_view name) {
  const DrmPointer<drmModeObjectProperties> all(
      drmModeObjectGetProperties(card, object, DRM_MODE_OBJECT_ANY), drmModeFreeObjectProperties);
  for (std::uint32_t index = 0; all && index < all->count_props; ++index) {
    // libdrm's getter would also fetch the names of its values.
    drm_mode_get_property property{.prop_id = all->props[index]};
    if (drmIoctl(card, DRM_IOCTL_MODE_GETPROPERTY, &property) == 0 && name == property.name)
      return all->prop_values[index];
  }
  return std::nullopt;
}

/// The kernel's console turns an upside-down panel's plane where it can, and that setting stays.
bool is_plane_turned(int card, std::uint32_t crtc) {
  drmSetClientCap(card, DRM_CLIENT_CAP_UNIVERSAL_PLANES, 1);
  const DrmPointer<drmModePlaneRes> all(drmModeGetPlaneResources(card), drmModeFreePlaneResources);
  bool is_turned = false;
  for (std::uint32_t index = 0; all && index < all->count_planes; ++index) {
    const DrmPointer<drmModePlane> plane(drmModeGetPlane(card, all->planes[index]),
                                         drmModeFreePlane);
    is_turned |= plane && plane->crtc_id == crtc &&
                 property_of(card, plane->plane_id, "rotation") == DRM_MODE_ROTATE_180;
  }
  drmSetClientCap(card, DRM_CLIENT_CAP_UNIVERSAL_PLANES, 0);
  return is_turned;
}

int rotation_for(int card, const DrmRoute& route) {
  // Normal, upside down, left side up, right side up.
  constexpr std::array kDegrees{0, 180, 270, 90};
  const auto mounting = property_of(card, route.connectors.front(), "panel orientation");
  const int degrees = mounting && *mounting < kDegrees.size() ? kDegrees[*mounting] : 0;
  return degrees == 180 && is_plane_turned(card, route.crtc) ? 0 : degrees;
}

Connector get_connector(int card, std::uint32_t id, Probe probe) {
  if (probe == Probe::kWhereUnknown) {
    Connector known(drmModeGetConnectorCurrent(card, id), drmModeFreeConnector);
    if (known && (known->connection == DRM_MODE_DISCONNECTED || known->count_modes > 0))
      return known;
  }
  return {drmModeGetConnector(card, id), drmModeFreeConnector};
}

/// A connector that cannot sense a monitor counts only if it is in use, or if no other has one.
std::vector<Connector> monitors_of(int card, const drmModeRes& resources, Probe probe) {
  std::vector<Connector> monitors;
  for (const std::uint32_t id : std::span(resources.connectors, resources.count_connectors)) {
    Connector connector = get_connector(card, id, probe);
    // A headset is no monitor.
    if (connector && connector->connection != DRM_MODE_DISCONNECTED && connector->count_modes > 0 &&
        property_of(card, id, "non-desktop") != 1)
      monitors.push_back(std::move(connector));
  }
  const auto is_doubtful = [](const Connector& connector) {
    return connector->connection != DRM_MODE_CONNECTED && connector->encoder_id == 0;
  };
  if (!std::all_of(monitors.begin(), monitors.end(), is_doubtful))
    std::erase_if(monitors, is_doubtful);
  return monitors;
}

std::string connector_name(const drmModeConnector& connector) {
  const char* const type = drmModeGetConnectorTypeName(connector.connector_type);
  return fmt::format("{}-{}", type != nullptr ? type : "Unknown", connector.connector_type_id);
}

/// The mode from `video=` on the kernel's command line, else the monitor's own, else the first.
drmModeModeInfo best_mode(const drmModeConnector& connector) {
  const std::span modes(connector.modes, connector.count_modes);
  for (const std::uint32_t type : {DRM_MODE_TYPE_USERDEF, DRM_MODE_TYPE_PREFERRED}) {
    for (const drmModeModeInfo& mode : modes) {
      if ((mode.type & type) != 0)
        return mode;
    }
  }
  return modes.front();
}

DrmRoute* route_through(std::vector<DrmRoute>& routes, std::uint32_t crtc) {
  const auto found = std::find_if(routes.begin(), routes.end(),
                                  [crtc](const DrmRoute& route) { return route.crtc == crtc; });
  return found == routes.end() ? nullptr : &*found;
}

bool keep_route(int card, const drmModeConnector& connector, std::vector<DrmRoute>& routes) {
  const auto encoder = get_encoder(card, connector.encoder_id);
  const auto crtc = get_crtc(card, encoder ? encoder->crtc_id : 0);
  if (!crtc || crtc->mode_valid == 0)
    return false;
  if (DrmRoute* const shared = route_through(routes, crtc->crtc_id))
    shared->connectors.push_back(connector.connector_id);
  else
    routes.push_back(
        {crtc->crtc_id, {connector.connector_id}, crtc->mode, connector_name(connector), true});
  return true;
}

void add_route(int card, const drmModeRes& resources, const drmModeConnector& connector,
               std::vector<DrmRoute>& routes) {
  std::uint32_t possible = 0;
  for (const std::uint32_t id : std::span(connector.encoders, connector.count_encoders)) {
    if (const auto encoder = get_encoder(card, id))
      possible |= encoder->possible_crtcs;
  }
  for (int index = 0; index < std::min(resources.count_crtcs, 32); ++index) {
    const std::uint32_t crtc = resources.crtcs[index];
    if ((possible >> index & 1) != 0 && route_through(routes, crtc) == nullptr) {
      routes.push_back(
          {crtc, {connector.connector_id}, best_mode(connector), connector_name(connector), false});
      return;
    }
  }
}

}  // namespace

std::vector<DrmRoute> find_routes(int card, Probe probe) {
  std::vector<DrmRoute> routes;
  const DrmPointer<drmModeRes> resources(drmModeGetResources(card), drmModeFreeResources);
  if (!resources)
    return routes;
  std::vector<Connector> dark;
  for (Connector& connector : monitors_of(card, *resources, probe)) {
    if (!keep_route(card, *connector, routes))
      dark.push_back(std::move(connector));
  }
  for (const Connector& connector : dark)
    add_route(card, *resources, *connector, routes);
  for (DrmRoute& route : routes)
    route.rotation = rotation_for(card, route);
  return routes;
}

std::uint32_t framebuffer_on(int card, std::uint32_t crtc) {
  const auto state = get_crtc(card, crtc);
  return state ? state->buffer_id : 0;
}

}  // namespace triptych
