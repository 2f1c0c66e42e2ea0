// Version 5 needs Node 22. This one is CommonJS, so only the files that read XML may import it.
export { parseXml, XmlElement, XmlError } from "npm:@rgrove/parse-xml@^4.2.3";
