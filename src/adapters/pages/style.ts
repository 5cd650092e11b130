export const STYLE = `
:root { color-scheme: light dark; --page: #f4f2ee; --card: #fff; --line: #c9c4ba; --quiet: #625d54; --accent: #2b5a8c; --bad: #a32b20; }
@media (prefers-color-scheme: dark) {
  :root { --page: #17181a; --card: #222427; --line: #4a4d52; --quiet: #a9adb3; --accent: #8cb8e8; --bad: #f2988f; }
}
* { box-sizing: border-box; }
body { margin: 0; padding: 8vh 1rem; background: var(--page); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header, main { max-width: 27rem; margin: 0 auto; }
header { padding: 0 0 .75rem; color: var(--quiet); font-weight: 600; }
main { padding: 1.75rem; background: var(--card); border: 1px solid var(--line); border-radius: .6rem; }
h1 { margin: 0 0 1rem; font-size: 1.4rem; line-height: 1.25; }
h2 { font-size: 1.05rem; }
a { color: var(--accent); }
label { display: block; margin: 0 0 .9rem; }
small { display: block; color: var(--quiet); }
input:not([type=radio]), button { width: 100%; padding: .55rem .7rem; font: inherit; border: 1px solid var(--line); border-radius: .4rem; }
button { margin: .5rem 0 0; background: var(--accent); color: var(--card); font-weight: 600; cursor: pointer; }
button.other { background: none; color: inherit; }
details { margin: 0 0 1rem; }
summary { cursor: pointer; }
fieldset { margin: 1rem 0; padding: 0; border: 0; }
legend { margin: 0 0 .5rem; font-weight: 600; }
[role=alert] { padding: .1rem .8rem; color: var(--bad); border-left: 3px solid; }
`;
