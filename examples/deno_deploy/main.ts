// The map service for Deno Deploy, which chooses the address to listen on.
import service from "gloam/edge";

Deno.serve(service.fetch);
