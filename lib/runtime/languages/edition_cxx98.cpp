#if !defined __cplusplus || __cplusplus < 199711L
#error "older than C++98"
#endif
namespace conftest {
template <typename Item> struct holder {
  explicit holder (const Item &given) : item (given) {}
  mutable Item item;
};
}
int main () {
  try {
    throw conftest::holder<bool> (false);
  } catch (const conftest::holder<bool> &caught) {
    return static_cast<int> (caught.item);
  }
}
