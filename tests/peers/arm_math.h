/*
 * A stand-in for the part of CMSIS-DSP that the exports call, with the library's signatures.
 * cmsis.test.ts holds its integer kernels to output recorded from the real ones.
 */
#include <stdint.h>
#include <string.h>

typedef float float32_t;
typedef int16_t q15_t;
typedef int32_t q31_t;

typedef struct {
    uint8_t numStages;
    float32_t *pState;
    const float32_t *pCoeffs;
} arm_biquad_cascade_df2T_instance_f32;

static inline void arm_biquad_cascade_df2T_init_f32(arm_biquad_cascade_df2T_instance_f32 *S,
    uint8_t numStages, const float32_t *pCoeffs, float32_t *pState)
{
    *S = (arm_biquad_cascade_df2T_instance_f32){ numStages, pState, pCoeffs };
    memset(pState, 0, 2u * numStages * sizeof *pState);
}

static inline void arm_biquad_cascade_df2T_f32(const arm_biquad_cascade_df2T_instance_f32 *S,
    const float32_t *pSrc, float32_t *pDst, uint32_t blockSize)
{
    for (uint32_t n = 0; n < blockSize; n++) {
        float32_t x = pSrc[n];
        for (int stage = 0; stage < S->numStages; stage++) {
            const float32_t *c = S->pCoeffs + 5 * stage;
            float32_t *d = S->pState + 2 * stage;
            const float32_t y = c[0] * x + d[0];
            d[0] = c[1] * x + c[3] * y + d[1];
            d[1] = c[2] * x + c[4] * y;
            x = y;
        }
        pDst[n] = x;
    }
}

static inline q15_t store_q15(int64_t y)
{
    return (q15_t)(y > INT16_MAX ? INT16_MAX : y < INT16_MIN ? INT16_MIN : y);
}

static inline q31_t store_q31(int64_t y)
{
    return (q31_t)y;
}

/* `gap` is the count of zeros after b0 in the table. */
#define DIRECT_FORM_I(q, fraction_bits, gap)                                                \
    typedef struct {                                                                        \
        uint8_t numStages;                                                                  \
        q##_t *pState;                                                                      \
        const q##_t *pCoeffs;                                                               \
        int8_t postShift;                                                                   \
    } arm_biquad_casd_df1_inst_##q;                                                         \
                                                                                            \
    static inline void arm_biquad_cascade_df1_init_##q(arm_biquad_casd_df1_inst_##q *S,     \
        uint8_t numStages, const q##_t *pCoeffs, q##_t *pState, int8_t postShift)           \
    {                                                                                       \
        *S = (arm_biquad_casd_df1_inst_##q){ numStages, pState, pCoeffs, postShift };       \
        memset(pState, 0, 4u * numStages * sizeof *pState);                                 \
    }                                                                                       \
                                                                                            \
    static inline void arm_biquad_cascade_df1_##q(const arm_biquad_casd_df1_inst_##q *S,    \
        const q##_t *pSrc, q##_t *pDst, uint32_t blockSize)                                 \
    {                                                                                       \
        for (uint32_t n = 0; n < blockSize; n++) {                                          \
            q##_t x = pSrc[n];                                                              \
            for (int stage = 0; stage < S->numStages; stage++) {                            \
                const q##_t *c = S->pCoeffs + (5 + gap) * stage;                            \
                q##_t *d = S->pState + 4 * stage;                                           \
                uint64_t sum = (uint64_t)((int64_t)c[0] * x);                               \
                for (int k = 0; k < 4; k++) {                                               \
                    sum += (uint64_t)((int64_t)c[1 + gap + k] * d[k]);                      \
                }                                                                           \
                d[1] = d[0];                                                                \
                d[0] = x;                                                                   \
                d[3] = d[2];                                                                \
                x = d[2] = store_##q((int64_t)sum >> (fraction_bits - S->postShift));       \
            }                                                                               \
            pDst[n] = x;                                                                    \
        }                                                                                   \
    }

DIRECT_FORM_I(q15, 15, 1)
DIRECT_FORM_I(q31, 31, 0)
