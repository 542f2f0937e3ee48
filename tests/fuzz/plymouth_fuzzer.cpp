// Plymouth's calls, and the files by which systemd asks for a password.
// libraries: triptych_plymouth

#include <cstdlib>

#include "fuzz/fuzz.hpp"
#include "plymouth/protocol.hpp"
#include "prompt/agent.hpp"

std::vector<triptych::Bytes> triptych::fuzz::seeds() {
  using namespace std::string_literals;
  std::vector<Bytes> all;
  for (const std::string& text :
       {"P\0Q\2\2\1\0"s, plymouth::encode({'U', "fsckd:1:42.5:Checking"}),
        plymouth::encode({'u', "40"}) + plymouth::encode({'C', "updates"}),
        plymouth::encode({'M', "cryptsetup: root: set up successfully"}),
        "[Ask]\nPID=1\nSocket=/s\nEcho=1\nSilent=1\nNotAfter=9\nMessage=Key:\nId=a\n"s})
    all.emplace_back(text.begin(), text.end());
  return all;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  std::string unread(text_of({data, size}));
  parse_password_request(unread);
  while (const std::optional<plymouth::Call> call = plymouth::take_call(unread)) {
    std::string again = plymouth::encode(*call);
    if (plymouth::take_call(again) != call || !again.empty())
      std::abort();
    for (const Request& request : plymouth::requests_for(*call).value_or(std::vector<Request>())) {
      if (decode_request(encode_request(request)) != request)
        std::abort();
    }
  }
  // What is left is less than one call.
  if (unread.size() > 257)
    std::abort();
  return 0;
}
