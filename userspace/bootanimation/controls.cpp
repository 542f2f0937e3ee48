#include "bootanimation/controls.hpp"

#include "base/log.hpp"

namespace triptych {
namespace {

template <typename Channel>
void open_channel(std::optional<Channel>& channel, const std::string& path) {
  try {
    if (!path.empty())
      channel.emplace(path);
  } catch (const SocketInUse&) {
    throw;
  } catch (const Error& error) {
    warn(fmt::format("{} (playing without it)", error.what()));
  }
}

}  // namespace

Controls::Controls(const std::string& socket, const std::string& fifo) {
  open_channel(server_, socket);
  open_channel(fifo_, fifo);
}

void Controls::watch(Waiter& waiter) const {
  signals_.watch(waiter);
  if (server_)
    server_->watch(waiter);
  if (fifo_)
    fifo_->watch(waiter);
}

void Controls::serve(const Waiter& waiter, const RequestHandler& handle) {
  while (const std::optional<int> signal = signals_.take(waiter)) {
    if (signal == SIGTERM)
      handle({Request::Verb::kQuit});
    else if (signal == SIGINT)
      handle({Request::Verb::kConsole});
  }
  if (fifo_) {
    for (const Request& request : fifo_->take(waiter))
      handle(request);
  }
  if (server_)
    server_->serve(waiter, handle);
}

void Controls::withdraw() {
  if (fifo_)
    fifo_->withdraw();
  if (server_)
    server_->withdraw();
}

}  // namespace triptych
