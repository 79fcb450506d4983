#if !defined __cplusplus || __cplusplus < 201103L
#error "older than C++11"
#endif
namespace conftest {
enum class side : char { left, right };
template <class... Types> constexpr int count (Types &&...) noexcept { return sizeof... (Types); }
static_assert (count (side::left, 2, u"three") == 3, "packs are counted");
struct base {
  virtual ~base () = default;
  virtual int size () const = 0;
};
struct box final : base {
  int cells[2] = { 1, 2 };
  explicit box (int first) { cells[0] = first; }
  box () : box (0) {}
  box (const box &) = delete;
  auto size () const -> int override { return 2; }
};
}
int main () {
  conftest::box box;
  decltype (box.size ()) sum {0};
  auto add = [&sum] (int cell) { sum += cell; };
  for (auto cell : box.cells) add (cell);
  using pointer = const int *;
  pointer nothing = nullptr;
  return sum != 2 || nothing;
}
