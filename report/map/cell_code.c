#include "report/map/cell_code.h"

#include <glib.h>

void cell_code_write(const MapGrid *grid, size_t cell, char text[CELL_CODE_BYTES]) {
    CellCode code = grid_code(grid, cell);
    if (grid->size == CELL_50_M)
        g_snprintf(text, CELL_CODE_BYTES, "%lld-%02d%02d", code.mesh, code.row, code.column);
    else
        g_snprintf(text, CELL_CODE_BYTES, "%lld", code.mesh);
}
