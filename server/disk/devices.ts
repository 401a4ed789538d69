/** Whether a step of the path means a device to Windows, as `con` and `nul.hpp` do in every folder. A PBO may have such names. */
export const namesDevice = (path: string): boolean =>
  /(^|[\\/])(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d\xb9\xb2\xb3]) *([.\\/]|$)/i.test(path);
