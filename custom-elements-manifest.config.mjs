// The analyser runs after the build, so it can read the table of methods from dist/.
import { attributeName, parameterNames } from './dist/components/design-context/read-attributes.js';
import { BUILT_IN_METHODS } from './dist/engine/methods/built-in.js';

/** Points the manifest at the built files and leaves out what hosts cannot use. */
const publicView = {
  name: 'public-view',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const built = JSON.stringify(manifest.modules).replace(
      /"\/?((?:components|src|engine)\/[^"]+)\.[jt]s"/g,
      '"dist/$1.js"',
    );
    manifest.modules = JSON.parse(built).filter(({ declarations }) =>
      declarations.some(({ tagName }) => tagName),
    );
    for (const element of manifest.modules.flatMap(({ declarations }) => declarations)) {
      // The analyser takes the variable in `new CustomEvent(type)` for an event's name.
      element.events &&= element.events.filter(({ description }) => description);
      element.members &&= element.members.filter(
        (member) => !member.static && (member.privacy ?? 'public') === 'public',
      );
    }
  },
};

/** Each parameter of a built-in method is an attribute of `<design-context>`. */
const parameterAttributes = {
  name: 'parameter-attributes',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const declarations = modules.flatMap((module) => module.declarations);
    const { attributes } = declarations.find(({ tagName }) => tagName === 'design-context');
    const ids = Object.keys(BUILT_IN_METHODS);
    for (const parameter of new Set(parameterNames(ids))) {
      const name = attributeName(parameter);
      if (attributes.some((one) => one.name === name)) continue;
      const methods = ids.filter((id) => parameterNames([id]).includes(parameter));
      const description = `A parameter of ${methods.map((id) => `\`${id}\``).join(', ')}.`;
      attributes.push({ name, type: { text: 'string' }, description });
    }
  },
};

/** `<filter-designer>` hands every attribute of `<design-context>` to a context of its own. */
const forwardedAttributes = {
  name: 'forwarded-attributes',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const elements = modules.flatMap(({ declarations }) => declarations);
    const [designer, context] = ['filter-designer', 'design-context'].map((tag) =>
      elements.find(({ tagName }) => tagName === tag),
    );
    const own = designer.attributes.map(({ name }) => name);
    designer.attributes.push(...context.attributes.filter(({ name }) => !own.includes(name)));
  },
};

export default {
  globs: ['components/**/*.ts', 'src/**/*.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [parameterAttributes, forwardedAttributes, publicView],
};
