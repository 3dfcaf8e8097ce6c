using System.Runtime.Intrinsics;

namespace Lorax.Trainer;

/// <summary>
/// A model in floating point, trained by AdaGrad. It uses only the operations that IEEE 754 defines exactly, in a fixed
/// order, so every machine arrives at the same weights.
/// </summary>
internal sealed class Network
{
    private const float RowRate = 0.04f;
    private const float OutputRate = 0.007f;
    private const float BiasRate = 0.01f;
    private const float BiasDecay = 0.005f;
    private const float Dropout = 0.3f;

    /// <summary>Added to a row's past gradients, so that a rare clue does not leap at its first sample.</summary>
    private const float Caution = 3;

    private readonly SeededRandom _random;

    // AdaGrad's sums of squared gradients.
    private readonly float[] _rowHistory;
    private readonly float[] _outputHistory;

    // The current sample's values.
    private readonly float[] _hidden;
    private readonly float[] _slopes;
    private readonly float[] _probabilities;

    // One project calls every change a feature, and the next a chore. A bias for each soaks that up, and is
    // thrown away.
    private readonly Dictionary<string, float[]> _projectBiases = [];

    public Network(int rows, int units, int classes, SeededRandom random)
    {
        Units = units;
        Classes = classes;
        Rows = [.. Enumerable.Range(0, rows * units).Select(_ => (random.Next() - 0.5f) * 0.01f)];
        Outputs = [.. Enumerable.Range(0, classes * units).Select(_ => random.Next() - 0.5f)];
        _random = random;
        _rowHistory = new float[rows];
        _outputHistory = new float[classes];
        _hidden = new float[units];
        _slopes = new float[units];
        _probabilities = new float[classes];
    }

    public int Units { get; }

    public int Classes { get; }

    /// <summary>Each clue's weight on each hidden unit.</summary>
    public float[] Rows { get; }

    /// <summary>Each class's weight on each hidden unit.</summary>
    public float[] Outputs { get; }

    /// <summary>The mean of several networks' probabilities.</summary>
    public static float[] Consensus(Network[] networks, EncodedSample sample)
    {
        float[][] opinions = Array.ConvertAll(networks, network => network.Predict(sample.Rows, sample.Weights));
        int classes = networks[0].Classes;
        return [.. Enumerable.Range(0, classes).Select(index => opinions.Average(opinion => opinion[index]))];
    }

    public Span<float> Row(int row) => Rows.AsSpan(row * Units, Units);

    /// <param name="samples">They are shuffled in place.</param>
    public Network Train(List<EncodedSample> samples, int epochs)
    {
        float[] kept = new float[samples.Max(sample => sample.Rows.Length)];
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            _random.Shuffle(samples);
            for (int n = 0; n < samples.Count; n++)
            {
                EncodedSample sample = samples[n];
                for (int i = 0; i < sample.Rows.Length; i++)
                {
                    kept[i] = _random.Chance(Dropout) ? 0 : sample.Weights[i] / (1 - Dropout);
                }

                // The steps shrink to nothing by the end.
                float done = (epoch + ((float)n / samples.Count)) / epochs;
                Learn(sample, kept, pace: 1 - done);
            }
        }

        return this;
    }

    // (1 + x/1024)^1024, for x up to 0: the platform's own exponential may differ in its last bit.
    private static float Exp(float x)
    {
        float power = 1 + (Math.Max(x, -30) / 1024);
        for (int i = 0; i < 10; i++)
        {
            power *= power;
        }

        return power;
    }

    private static void Softmax(float[] scores)
    {
        float top = scores.Max();
        float total = 0;
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] = Exp(scores[i] - top);
            total += scores[i];
        }

        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] /= total;
        }
    }

    private static void AddScaled(Span<float> sums, ReadOnlySpan<float> values, float factor)
    {
        for (int i = 0; i < sums.Length; i += Vector128<float>.Count)
        {
            Vector128<float> sum = Vector128.Create<float>(sums[i..]) + (Vector128.Create(values[i..]) * factor);
            sum.CopyTo(sums[i..]);
        }
    }

    // The array of probabilities is used again by the next call.
    private float[] Predict(int[] rows, float[] weights, float[]? bias = null)
    {
        Array.Clear(_hidden);
        for (int i = 0; i < rows.Length; i++)
        {
            AddScaled(_hidden, Row(rows[i]), weights[i]);
        }

        for (int output = 0; output < Classes; output++)
        {
            _probabilities[output] = bias?[output] ?? 0;
            for (int unit = 0; unit < Units; unit++)
            {
                _probabilities[output] += Math.Max(_hidden[unit], 0) * Outputs[(output * Units) + unit];
            }
        }

        Softmax(_probabilities);
        return _probabilities;
    }

    private void Learn(EncodedSample sample, float[] weights, float pace)
    {
        float[] bias = BiasOf(sample.Project);
        Predict(sample.Rows, weights, bias);
        Array.Clear(_slopes);
        for (int output = 0; output < Classes; output++)
        {
            float error = (_probabilities[output] - sample.Target[output]) * sample.Importance;
            bias[output] -= BiasRate * pace * (error + (BiasDecay * bias[output]));
            UpdateOutput(output, error, pace);
        }

        UpdateRows(sample.Rows, weights, pace);
    }

    private float[] BiasOf(string? project)
    {
        if (project is null)
        {
            return new float[Classes];
        }

        if (!_projectBiases.TryGetValue(project, out float[]? bias))
        {
            _projectBiases[project] = bias = new float[Classes];
        }

        return bias;
    }

    // It also passes the error back to the active hidden units, as their slopes.
    private void UpdateOutput(int output, float error, float pace)
    {
        _outputHistory[output] += error * error;
        float step = error * pace * OutputRate / MathF.Sqrt(_outputHistory[output] + 1);
        for (int unit = 0; unit < Units; unit++)
        {
            if (_hidden[unit] > 0)
            {
                _slopes[unit] += error * Outputs[(output * Units) + unit];
                Outputs[(output * Units) + unit] -= step * _hidden[unit];
            }
        }
    }

    private void UpdateRows(int[] rows, float[] weights, float pace)
    {
        float meanSquare = 0;
        foreach (float slope in _slopes)
        {
            meanSquare += slope * slope / Units;
        }

        for (int i = 0; i < rows.Length; i++)
        {
            if (weights[i] > 0)
            {
                _rowHistory[rows[i]] += meanSquare * weights[i] * weights[i];
                float rate = pace * RowRate / MathF.Sqrt(_rowHistory[rows[i]] + Caution);
                AddScaled(Row(rows[i]), _slopes, -weights[i] * rate);
            }
        }
    }
}
