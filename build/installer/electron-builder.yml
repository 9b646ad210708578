# Read by build/installer/pack.ts, from the staged copy in out/installer.
appId: app.revsmith.workstation
productName: Revsmith
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: ../installers
icon: resources/icon.png

# Worker threads, native modules and WebAssembly load from plain files, and so do the manual and the
# udev rule that messages point to.
asar: false

# The native modules are Node-API prebuilds, which fit Electron as they are.
npmRebuild: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: revpatch
    name: Revsmith patch
    description: Revsmith patch
    mimeType: application/x-revpatch
    role: Editor

win:
  target: nsis
nsis:
  oneClick: false
  # The installer registers file types only when it installs for every user.
  perMachine: true

mac:
  target: dmg
  category: public.app-category.music

linux:
  # A deb also needs a homepage, which the workflow supplies.
  target: AppImage
  category: AudioVideo
  executableName: revsmith
  maintainer: Revsmith
  synopsis: Design how vehicles sound
