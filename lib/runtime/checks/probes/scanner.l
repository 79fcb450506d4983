%{
#ifdef __cplusplus
extern "C"
#endif
int yywrap (void);
%}
%%
again { REJECT; }
more { yymore (); }
less { yyless (2); }
peek {
#ifdef __cplusplus
  unput (yyinput ());
#else
  unput (input ());
#endif
}
. { ECHO; }
%%
int yywrap (void) { return 1; }
int main (void) { return yylex (); }
