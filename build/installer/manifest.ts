import project from '../../package.json' with { type: 'json' }

/** Installed only beside the staged copy: it is large, and nothing else needs it. */
const BUILDER_VERSION = '26.18.1'

/** Electron brings its own Node, and the builder refuses `electron` among the dependencies. */
const LEFT_OUT = ['electron', 'node']

export function installerManifest(): object {
  const { name, version, description, license, type, main, dependencies } = project
  return {
    name,
    productName: 'Revsmith',
    version,
    description,
    license,
    author: 'Revsmith',
    desktopName: 'revsmith.desktop',
    type,
    main,
    dependencies: Object.fromEntries(
      Object.entries(dependencies).filter(([dependency]) => !LEFT_OUT.includes(dependency)),
    ),
    devDependencies: { 'electron-builder': BUILDER_VERSION },
  }
}
