#pragma once

#include "api/context.h"
