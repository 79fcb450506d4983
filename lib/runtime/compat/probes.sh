# shellcheck shell=sh
# GNU's names for trying conftest.$ac_ext, which packages call to test a file of their own making.

ac_fn_c_try_cpp() {
  otto_try_preprocess
}

ac_fn_c_try_compile() {
  otto_try_compile
}

ac_fn_c_try_link() {
  otto_try_link
}

ac_fn_c_try_run() {
  otto_try_run
}
