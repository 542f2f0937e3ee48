#include "codec/png/read_ahead.hpp"

#include <gtest/gtest.h>
#include <sched.h>

#include <stdexcept>
#include <thread>

namespace triptych::test {
namespace {

void expect_pieces_in_order_up_to_a_failure() {
  ReadAhead ahead(200, [number = 0](Bytes& piece) mutable {
    if (number == 100)
      throw std::range_error("bad");
    piece.assign(1000, number++);
  });
  for (int number = 0; number < 100; ++number) {
    const auto piece = ahead.next();
    std::this_thread::yield();
    ASSERT_EQ(Bytes(piece.begin(), piece.end()), Bytes(1000, number));
  }
  EXPECT_THROW(ahead.next(), std::range_error);
  EXPECT_THROW(ahead.next(), std::range_error);
}

TEST(ReadAhead, GivesPiecesInOrderUpToAFailure) { expect_pieces_in_order_up_to_a_failure(); }

TEST(ReadAhead, DoesTheSameOnASingleCpu) {
  std::thread([] {
    cpu_set_t one{};
    CPU_SET(sched_getcpu(), &one);
    ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
    expect_pieces_in_order_up_to_a_failure();
  }).join();
}

TEST(ReadAhead, StopsSoonAfterItsReader) {
  int made = 0;
  ReadAhead(1000, [&made](Bytes&) { ++made; }).next();
  EXPECT_GE(made, 1);
  EXPECT_LE(made, 4);
}

}  // namespace
}  // namespace triptych::test
